package worker

import (
	"fmt"
	"os"
	"strconv"
	"syscall"
)

// lowerPriority goes through a process's threads, since on Linux each has its own. Later ones inherit it.
// If it fails, the process merely keeps the priority that it had.
func lowerPriority(pid int) {
	const niceness = 10
	threads, _ := os.ReadDir(fmt.Sprintf("/proc/%d/task", pid))
	for _, thread := range threads {
		if id, err := strconv.Atoi(thread.Name()); err == nil {
			_ = syscall.Setpriority(syscall.PRIO_PROCESS, id, niceness)
		}
	}
}
