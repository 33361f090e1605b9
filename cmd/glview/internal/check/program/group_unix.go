//go:build unix

package program

import (
	"os"
	"os/exec"
	"syscall"
)

func startOwnGroup(command *exec.Cmd) { command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true} }

func killGroup(leader *os.Process) error { return syscall.Kill(-leader.Pid, syscall.SIGKILL) }

// killLeftovers ends those of the group that outlived its leader. Mostly there are none, which is an error to Kill.
func killLeftovers(leader *os.Process) { _ = killGroup(leader) }
