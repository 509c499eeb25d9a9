# shellcheck shell=bash
# A lock on a folder, and the child process that writes there while it is held.

held_lock=
child_pid=

# The lock is a symbolic link to its owner's process id: made in one step, and macOS has no flock.
# If a running process holds it, sets `lock_owner`.
try_lock() {
    local lock=$1 owner
    lock_owner=
    if owner=$(readlink "$lock"); then
        if is_running "$owner"; then
            lock_owner=$owner
        elif mkdir "$lock.$owner" 2>/dev/null; then # Only one process may clear a dead owner's lock.
            [[ $(readlink "$lock") != "$owner" ]] || rm -f "$lock"
            rmdir "$lock.$owner"
        fi
    fi
    ln -s $$ "$lock" 2>/dev/null || return 1
    held_lock=$lock
    trap unlock EXIT
}

is_running() { [[ $1 != "$$" ]] && { kill -0 "$1" || ps -p "$1"; } >/dev/null 2>&1; }

unlock() {
    trap - EXIT
    if [[ -n $child_pid ]]; then
        kill "$child_pid" 2>/dev/null || true
        wait "$child_pid" 2>/dev/null || true
    fi
    rm -f "$held_lock"
}

# Runs a command in the background and waits, so that a signal to the launcher ends it before the lock is given up.
run_child() {
    local status=0
    "$@" </dev/null &
    child_pid=$!
    wait "$child_pid" || status=$?
    child_pid=
    return $status
}
