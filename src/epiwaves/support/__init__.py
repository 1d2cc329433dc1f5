"""What every part needs: errors, files, pages, checked settings and parallel work."""
