//go:build unix

package program

import (
	"os/exec"
	"syscall"
)

// startGroup starts a command in a process group, which all that it starts will join.
// Cancelling the command ends the group, and so does endGroup.
func startGroup(command *exec.Cmd) (endGroup func(), err error) {
	kill := func() error { return syscall.Kill(-command.Process.Pid, syscall.SIGKILL) }
	command.SysProcAttr, command.Cancel = &syscall.SysProcAttr{Setpgid: true}, kill
	endGroup = func() { _ = kill() } // Mostly none of the group is left, which is an error to Kill.
	return endGroup, command.Start()
}
