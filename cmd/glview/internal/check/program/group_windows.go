package program

import (
	"os"
	"os/exec"
	"strconv"
)

// startOwnGroup has nothing to do: Windows knows each process's parent, and taskkill follows that.
func startOwnGroup(*exec.Cmd) {}

func killGroup(leader *os.Process) error {
	if exec.Command("taskkill", "/T", "/F", "/PID", strconv.Itoa(leader.Pid)).Run() != nil {
		return leader.Kill()
	}
	return nil
}

// killLeftovers cannot find the children of a process that has ended, whose number may be another's by now.
func killLeftovers(*os.Process) {}
