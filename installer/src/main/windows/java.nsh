; Finds Java 17 or later, in the same places as find-java.cmd.
!include LogicLib.nsh

Var Java

; Keeps a javaw.exe in $Java if it is the first one that is new enough.
Function TryJava
  Pop $R0
  ${If} $Java == ""
    ClearErrors
    GetDLLVersion "$R0" $R1 $R2
    ${IfNot} ${Errors}
      IntOp $R1 $R1 >> 16
      ${If} $R1 >= 17
        StrCpy $Java "$R0"
      ${EndIf}
    ${EndIf}
  ${EndIf}
FunctionEnd

!macro TryJava FILE
  Push "${FILE}"
  Call TryJava
!macroend

!macro TryJavaMadeBy MAKER
  FindFirst $R3 $R4 "$PROGRAMFILES64\${MAKER}\*"
  ${DoWhile} $R4 != ""
    !insertmacro TryJava "$PROGRAMFILES64\${MAKER}\$R4\bin\javaw.exe"
    FindNext $R3 $R4
  ${Loop}
  FindClose $R3
!macroend

; Leaves $Java empty if there is none.
!macro FindJava HOME
  StrCpy $Java ""
  !insertmacro TryJava "${HOME}\runtime\bin\javaw.exe"
  ReadEnvStr $R5 JAVA_HOME
  !insertmacro TryJava "$R5\bin\javaw.exe"
  SearchPath $R5 javaw.exe
  !insertmacro TryJava "$R5"
  !insertmacro TryJavaMadeBy "Eclipse Adoptium"
  !insertmacro TryJavaMadeBy Java
  !insertmacro TryJavaMadeBy Microsoft
  !insertmacro TryJavaMadeBy Zulu
!macroend

!macro JavaTexts
  LangString NoJava ${LANG_ENGLISH} "Cauce needs Java 17 or later, and this computer has none. Java is free: download Temurin from adoptium.net, install it, and then open Cauce.$\n$\nOpen that page now?"
  LangString NoJava ${LANG_SPANISH} "Cauce necesita Java 17 o posterior, y este equipo no lo tiene. Java es gratuito: descargue Temurin de adoptium.net, instálelo y después abra Cauce.$\n$\n¿Abrir esa página ahora?"
  LangString JavaPage ${LANG_ENGLISH} "https://adoptium.net/"
  LangString JavaPage ${LANG_SPANISH} "https://adoptium.net/es/"
!macroend

!macro OfferJava
  ${If} ${Cmd} `MessageBox MB_YESNO|MB_ICONEXCLAMATION "$(NoJava)" IDYES`
    ExecShell open "$(JavaPage)"
  ${EndIf}
!macroend
