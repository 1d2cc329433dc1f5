from epiwaves.cli import main

main()
