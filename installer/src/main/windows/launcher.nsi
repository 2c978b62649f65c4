; caucew.exe opens the workbench with no console.
!include common.nsh
!include java.nsh
!include FileFunc.nsh

OutFile "${WORK}/windows/caucew.exe"
Icon "${WORK}/cauce.ico"
Caption Cauce
SilentInstall silent
LoadLanguageFile "${NSISDIR}/Contrib/Language files/English.nlf"
LoadLanguageFile "${NSISDIR}/Contrib/Language files/Spanish.nlf"
!insertmacro JavaTexts

Section
  !insertmacro FindJava "$EXEDIR"
  ${If} $Java == ""
    !insertmacro OfferJava
    SetErrorLevel 2
    Quit
  ${EndIf}
  ; javaw.exe loses the letters of an argument that are outside the system's code page; the environment keeps them.
  ${GetParameters} $0
  System::Call 'kernel32::SetEnvironmentVariableW(w "CAUCE_ARGUMENTS", w r0)'
  Exec '"$Java" "@$EXEDIR\lib\java-options.txt" "-XX:SharedArchiveFile=$EXEDIR\cauce.jsa" -Dcauce.noConsole=true -jar "$EXEDIR\lib\cauce-app.jar"'
SectionEnd
