@echo off
rem Thrill on Windows: stage, run, login, submit and grade --no-sandbox. It needs a JDK, version 17 or later.
setlocal
set "ROOT=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Dfile.encoding=UTF-8 "-Dthrill.home=%ROOT%" %THRILL_JAVA_OPTS% ^
    -cp "%ROOT%\lib\app\*;%ROOT%\lib\lib\main\*;%ROOT%\lib\lib\boot\*" dev.thrill.cli.Thrill %*
exit /b %ERRORLEVEL%
