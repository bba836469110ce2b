"""Writing the site: MkDocs, the theme's environment and the workers."""
