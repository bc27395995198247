# shellcheck shell=bash
# Installs missing tools with the system's package manager. Sourced by thrill, mvnw and scripts/test.

package_manager() {
    local manager
    for manager in apt-get dnf pacman brew; do
        if command -v "$manager" >/dev/null; then
            echo "$manager"
            return
        fi
    done
}

# package_of MANAGER TOOL
package_of() {
    case "$1:$2" in
        *:bwrap) echo bubblewrap ;;
        *:mvn) echo maven ;;
        apt-get:javac) echo default-jdk-headless ;;
        dnf:javac) echo java-latest-openjdk-devel ;;
        pacman:javac) echo jdk-openjdk ;;
        brew:javac) echo openjdk ;;
        apt-get:gcc) echo gcc libc6-dev ;;
        dnf:g++) echo gcc-c++ ;;
        pacman:g++) echo gcc ;;
        pacman:python3) echo python ;;
        pacman:numpy) echo python-numpy ;;
        apt-get:numpy | dnf:numpy) echo python3-numpy ;;
        dnf:rustc | pacman:rustc) echo rust ;;
        brew:npm) echo node ;;
        *:systemd-analyze) echo systemd ;;
        *) echo "$2" ;;
    esac
}

has_tool() {
    [ "$1" = javac ] && [ -x "${JAVA_HOME:-}/bin/javac" ] && return
    [ "$1" = chromium ] && command -v chromium-browser >/dev/null && return
    # The sandbox shows only the system's own, and none in a home folder.
    case "$1" in
        numpy) compgen -G '/usr/lib*/python3*/*-packages/numpy' >/dev/null ;;
        rustc) [ -x /usr/bin/rustc ] ;;
        *) command -v "$1" >/dev/null ;;
    esac
}

# install_missing TOOL...: asks on a terminal, goes ahead as root without one, and otherwise prints the command.
install_missing() {
    local tool missing=() packages="" manager sudo="" command answer
    for tool in "$@"; do
        has_tool "$tool" || missing+=("$tool")
    done
    [ ${#missing[@]} -eq 0 ] && return 0

    manager=$(package_manager)
    for tool in "${missing[@]}"; do
        packages+=" $(package_of "$manager" "$tool")"
    done
    [ "$EUID" -eq 0 ] || sudo="sudo "
    case "$manager" in
        apt-get) command="${sudo}apt-get update && ${sudo}apt-get install -y --no-install-recommends$packages" ;;
        dnf) command="${sudo}dnf install -y$packages" ;;
        pacman) command="${sudo}pacman -S --needed --noconfirm$packages" ;;
        brew) command="brew install$packages" ;;
        *)
            echo "Missing: ${missing[*]}. Install with your package manager:$packages" >&2
            return 1
            ;;
    esac

    printf 'Missing: %s. This installs it:\n    %s\n' "${missing[*]}" "$command" >&2
    if [ -n "${THRILL_NO_INSTALL:-}" ]; then
        return 1
    elif [ -t 0 ] && [ -t 2 ]; then
        read -r -p "Run it now? [Y/n] " answer || return 1
        case "$answer" in "" | [Yy]*) ;; *) return 1 ;; esac
        sh -c "$command" >&2
    elif [ "$EUID" -eq 0 ]; then
        DEBIAN_FRONTEND=noninteractive sh -c "$command" >&2 </dev/null
    else
        return 1
    fi
}
