"""What a paper.yaml gives as data, in place of scripts: its parameters, figures, claims and commands."""
