name: epiwaves
