i18n = import('i18n')
po_dir = meson.current_source_dir()

# scripts/translations keeps the template and the translations in step with the source.
translations = i18n.gettext('packscope')[0]
