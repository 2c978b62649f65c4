; Adds the installed folder to the user's Path, or takes it out.
; The text is handled in a buffer of its own, since a string of NSIS would cut a long Path at 1,024 letters.
!include WinMessages.nsh

!macro EditPath ADD
  System::Call 'advapi32::RegCreateKeyExW(p -2147483647, w "Environment", i 0, p 0, i 0, i 3, p 0, *p .r1, p 0)'
  ; $2 holds ";" + Path + ";", so that every entry is between two semicolons. The Path itself begins at $3.
  System::Alloc 70000
  Pop $2
  IntPtrOp $3 $2 + 2
  System::Call 'kernel32::lstrcpyW(p r2, w ";")'
  System::Call 'advapi32::RegQueryValueExW(p r1, w "Path", p 0, p 0, p r3, *i 65536) i .r0'
  ; 2 means that there is no Path yet. After any other failure it is left alone.
  ${If} $0 = 0
  ${OrIf} $0 = 2
    System::Call 'kernel32::lstrlenW(p r3) i .r0'
    ${If} $0 > 0
      System::Call 'kernel32::lstrcatW(p r2, w ";")'
    ${EndIf}
    StrCpy $4 ";$INSTDIR;"
    System::Call 'shlwapi::StrStrIW(p r2, w r4) p .r5'
    ${If} $5 P<> 0
      StrLen $0 ";$INSTDIR"
      IntOp $0 $0 * 2
      IntPtrOp $6 $5 + $0
      System::Call 'kernel32::lstrlenW(p r6) i .r0'
      IntOp $0 $0 * 2
      IntOp $0 $0 + 2
      System::Call 'kernel32::RtlMoveMemory(p r5, p r6, p r0)'
    ${EndIf}
    !if ${ADD}
      StrCpy $4 "$INSTDIR;"
      System::Call 'kernel32::lstrcatW(p r2, w r4)'
    !endif
    System::Call 'kernel32::lstrlenW(p r2) i .r0'
    ${If} $0 > 1
      IntOp $0 $0 - 1
      IntOp $0 $0 * 2
      IntPtrOp $6 $2 + $0
      System::Call '*$6(&i2 0)'
      System::Call 'advapi32::RegSetValueExW(p r1, w "Path", i 0, i 2, p r3, i r0)'
    ${Else}
      DeleteRegValue HKCU Environment Path
    ${EndIf}
    SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=2000
  ${EndIf}
  System::Free $2
  System::Call 'advapi32::RegCloseKey(p r1)'
!macroend
