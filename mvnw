#!/usr/bin/env bash
# Runs Maven on this checkout, first installing a JDK and Maven where they are missing.
set -eu
root=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
# shellcheck source=scripts/install.sh
. "$root/scripts/install.sh"
install_missing javac mvn
cd "$root"
exec mvn "$@"
