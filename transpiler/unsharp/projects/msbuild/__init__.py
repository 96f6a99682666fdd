"""MSBuild's evaluation of properties and items. No target is run, and no task."""
