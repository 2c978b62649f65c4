; Keeps the file that HELD names open and unshared for a second, as a virus scanner does. C:\held says that it has begun.
Target amd64-unicode
RequestExecutionLevel user
SilentInstall silent
OutFile "${OUT}"

Section
  ReadEnvStr $1 HELD
  System::Call 'kernel32::CreateFileW(w r1, i 0x80000000, i 0, p 0, i 3, i 0, p 0) p .r0'
  FileOpen $2 C:\held w
  FileClose $2
  Sleep 1000
SectionEnd
