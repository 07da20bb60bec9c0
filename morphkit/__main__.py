from morphkit.cli.main import main

raise SystemExit(main())
