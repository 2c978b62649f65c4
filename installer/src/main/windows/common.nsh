; What the installer and the launcher have in common. The build defines VERSION and WORK.
Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
Name Cauce
VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName Cauce
VIAddVersionKey /LANG=0 FileDescription Cauce
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright ""
