import('i18n').gettext(
  'packscope',
  preset: 'glib',
  args: ['--keyword=PS_TEXT', '--keyword=PS_PLURAL:1,2', '--add-comments=Translators'],
)
