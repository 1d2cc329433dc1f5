"""Sphinx's settings. `make docs` builds the manual into site/, and fails on any warning."""

from epiwaves import __version__

project, release = "epiwaves", __version__
extensions = ["myst_parser", "sphinx.ext.autodoc", "sphinx_click"]
myst_heading_anchors = 3
smartquotes = False  # which would turn the two hyphens of a flag into a dash
default_role = "literal"  # as backticks mean in the docstrings

autodoc_member_order = "bysource"
autodoc_default_options = {"members": True, "exclude-members": "model_config"}
autodoc_typehints = "none"  # NumPy's would fill the page
toc_object_entries_show_parents = "hide"

html_theme = "furo"
html_title = f"epiwaves {release}"
html_show_copyright = html_show_sourcelink = html_copy_source = False
html_show_search_summary = False  # a browser does not let a page on disk read another
html_static_path, html_css_files = ["static"], ["manual.css"]
