; Installs Cauce for one user, with no administrator's rights. The build defines OUT too.
!include common.nsh
!include MUI2.nsh
!include FileFunc.nsh
!include java.nsh
!include path.nsh

!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Cauce"
!define UNINSTALLER uninstall-cauce.exe

OutFile "${OUT}"
SetCompressor lzma
BrandingText "Cauce ${VERSION}"
InstallDir "$LOCALAPPDATA\Programs\Cauce"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation

!define MUI_ICON "${WORK}/cauce.ico"
!define MUI_UNICON "${WORK}/cauce.ico"
!define MUI_LANGDLL_REGISTRY_ROOT HKCU
!define MUI_LANGDLL_REGISTRY_KEY "${ENTRY}"
!define MUI_LANGDLL_REGISTRY_VALUENAME InstallerLanguage
!define MUI_LANGDLL_WINDOWTITLE Cauce
!define MUI_LANGDLL_INFO "Elija el idioma. / Choose the language."
!define MUI_DIRECTORYPAGE_TEXT_TOP "$(Where)"
!define MUI_PAGE_CUSTOMFUNCTION_LEAVE CheckFolder
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!define MUI_FINISHPAGE_RUN "$INSTDIR\caucew.exe"
!define MUI_FINISHPAGE_TEXT "$(Installed)"
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(Removing)"
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Spanish
!insertmacro MUI_RESERVEFILE_LANGDLL

!insertmacro JavaTexts
LangString Where ${LANG_ENGLISH} "Cauce will be installed for you alone, in the folder below. An earlier version is replaced. Your projects and preferences are kept."
LangString Where ${LANG_SPANISH} "Cauce se instalará solo para usted, en la carpeta de abajo. Si hay una versión anterior, se sustituye. Sus proyectos y preferencias se conservan."
LangString Installed ${LANG_ENGLISH} "Cauce is in the Start menu, and a double click opens a .cauce file.$\r$\n$\r$\nThe command cauce works in any console that you open from now on."
LangString Installed ${LANG_SPANISH} "Cauce está en el menú Inicio, y un doble clic abre un archivo .cauce.$\r$\n$\r$\nLa orden cauce funciona en cualquier consola que abra desde ahora."
LangString Removing ${LANG_ENGLISH} "Cauce will be removed from the folder below. Your projects and preferences are kept."
LangString Removing ${LANG_SPANISH} "Cauce se quitará de la carpeta de abajo. Sus proyectos y preferencias se conservan."
LangString Running ${LANG_ENGLISH} "Cauce is open. Save your work, close it, and try again."
LangString Running ${LANG_SPANISH} "Cauce está abierto. Guarde su trabajo, ciérrelo y vuelva a intentarlo."
LangString OddFolder ${LANG_ENGLISH} "Java cannot start from this folder, because its name has a letter from outside this computer's language. Choose another, such as C:\Cauce."
LangString OddFolder ${LANG_SPANISH} "Java no puede arrancar desde esta carpeta, porque su nombre tiene una letra ajena al idioma de este equipo. Elija otra, como C:\Cauce."
LangString Preparing ${LANG_ENGLISH} "Preparing a quicker start…"
LangString Preparing ${LANG_SPANISH} "Preparando un arranque más rápido…"
LangString FileType ${LANG_ENGLISH} "Cauce project"
LangString FileType ${LANG_SPANISH} "Proyecto de Cauce"

; A running Cauce holds its jar open, so it cannot be opened unshared.
!macro AwaitClosed FOLDER
  ${DoWhile} ${FileExists} "${FOLDER}\lib\cauce-app.jar"
    StrCpy $1 "${FOLDER}\lib\cauce-app.jar"
    System::Call 'kernel32::CreateFileW(w r1, i 0x80000000, i 0, p 0, i 3, i 0, p 0) p .r0'
    ${If} $0 P<> -1
      System::Call 'kernel32::CloseHandle(p r0)'
      ${Break}
    ${EndIf}
    ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(Running)" /SD IDCANCEL IDCANCEL`
      SetErrorLevel 2
      Quit
    ${EndIf}
  ${Loop}
!macroend

; Saving leaves a backup beside a project, so a sample that has one holds the user's work.
!macro DeleteUnlessEdited SAMPLE
  ${IfNot} ${FileExists} "${SAMPLE}.bak"
    Delete "${SAMPLE}"
  ${EndIf}
!macroend

Function .onInit
  !insertmacro MUI_LANGDLL_DISPLAY
FunctionEnd

Function un.onInit
  !insertmacro MUI_UNGETLANGUAGE
FunctionEnd

; Java reads its own path in the system's code page. A system that is set to UTF-8 fails the call, and leaves $0 at 0.
Function CheckFolder
  System::Call 'kernel32::WideCharToMultiByte(i 0, i 0x400, w d, i -1, m, i ${NSIS_MAX_STRLEN}, p 0, *i 0 r0)'
  ${If} $0 <> 0
    MessageBox MB_ICONEXCLAMATION "$(OddFolder)" /SD IDOK
    Abort
  ${EndIf}
FunctionEnd

; The earlier version's own uninstaller knows its files, so no library of it is left among the new ones.
Function RemoveEarlierVersion
  ReadRegStr $R9 HKCU "${ENTRY}" InstallLocation
  ${If} $R9 != ""
  ${AndIf} ${FileExists} "$R9\${UNINSTALLER}"
    !insertmacro AwaitClosed "$R9"
    ExecWait '"$R9\${UNINSTALLER}" /S _?=$R9'
    Delete "$R9\${UNINSTALLER}"
    RMDir "$R9"
  ${EndIf}
FunctionEnd

Function Register
  CreateShortcut "$SMPROGRAMS\Cauce.lnk" "$INSTDIR\caucew.exe"
  WriteRegStr HKCU "Software\Classes\.cauce" "" Cauce.Project
  WriteRegStr HKCU "Software\Classes\Cauce.Project" "" "$(FileType)"
  WriteRegStr HKCU "Software\Classes\Cauce.Project\DefaultIcon" "" "$INSTDIR\caucew.exe,0"
  WriteRegStr HKCU "Software\Classes\Cauce.Project\shell\open\command" "" '"$INSTDIR\caucew.exe" "%1"'
  ${RefreshShellIcons}
  !insertmacro EditPath 1
  WriteRegStr HKCU "${ENTRY}" DisplayName Cauce
  WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" DisplayIcon "$INSTDIR\caucew.exe,0"
  WriteRegStr HKCU "${ENTRY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${ENTRY}" InstallerLanguage $LANGUAGE
  WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\${UNINSTALLER}"'
  WriteRegStr HKCU "${ENTRY}" QuietUninstallString '"$INSTDIR\${UNINSTALLER}" /S'
  WriteRegDWORD HKCU "${ENTRY}" NoModify 1
  WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
  SectionGetSize 0 $0
  WriteRegDWORD HKCU "${ENTRY}" EstimatedSize $0
FunctionEnd

Section
  Call CheckFolder
  Call RemoveEarlierVersion
  SetOutPath "$INSTDIR"
  File /r /x sample-projects "${WORK}/windows/*"
  SetOutPath "$INSTDIR\sample-projects"
  SetOverwrite off
  File /r "${WORK}/windows/sample-projects/*"
  SetOverwrite on
  SetOutPath "$INSTDIR"
  WriteUninstaller "$INSTDIR\${UNINSTALLER}"
  Call Register
  !insertmacro FindJava "$INSTDIR"
  ${If} $Java != ""
    DetailPrint "$(Preparing)"
    nsExec::Exec /TIMEOUT=180000 '"$Java" "@$INSTDIR\lib\java-options.txt" "-XX:ArchiveClassesAtExit=$INSTDIR\cauce.jsa" -cp "$INSTDIR\lib\cauce-app.jar" org.cauce.internal.app.Rehearsal'
    Pop $0
  ${ElseIfNot} ${Silent}
    !insertmacro OfferJava
  ${EndIf}
SectionEnd

Section Uninstall
  !insertmacro AwaitClosed "$INSTDIR"
  ; Only what was installed is deleted, since a user may have saved a project here.
  !include "${WORK}/installed-files.nsh"
  Delete "$INSTDIR\cauce.jsa"
  Delete "$INSTDIR\${UNINSTALLER}"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\Cauce.lnk"
  DeleteRegKey HKCU "Software\Classes\Cauce.Project"
  ReadRegStr $0 HKCU "Software\Classes\.cauce" ""
  ${If} $0 == Cauce.Project
    DeleteRegKey HKCU "Software\Classes\.cauce"
  ${EndIf}
  ${RefreshShellIcons}
  !insertmacro EditPath 0
  DeleteRegKey HKCU "${ENTRY}"
SectionEnd
