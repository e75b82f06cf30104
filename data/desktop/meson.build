desktop_files = []
foreach file : [['desktop', 'desktop', 'applications'], ['metainfo.xml', 'xml', 'metainfo']]
  desktop_files += i18n.merge_file(
    input: '@0@.@1@.in'.format(application_id, file[0]),
    output: '@0@.@1@'.format(application_id, file[0]),
    type: file[1],
    po_dir: po_dir,
    install: true,
    install_dir: datadir / file[2],
  )
endforeach

install_data(application_id + '.xml', install_dir: datadir / 'mime/packages')
install_data(application_id + '.gschema.xml', install_dir: datadir / 'glib-2.0/schemas')

# For the program in the build folder.
schemas = gnome.compile_schemas(depend_files: application_id + '.gschema.xml')

gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: find_program('gtk4-update-icon-cache', 'gtk-update-icon-cache', required: false).found(),
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found(),
)
