package program

import (
	"context"
	"errors"
	"fmt"
	"os/exec"
	"strings"
	"sync"
	"time"
	"unicode"
)

var errTimedOut = errors.New("the program timed out")

// run waits for a command to end. Nothing that it started outlives it.
func run(ctx context.Context, words []string, timeout time.Duration, output *capture) error {
	if timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, timeout)
		defer cancel()
	}
	command := exec.CommandContext(ctx, words[0], words[1:]...)
	command.Stdout, command.Stderr = stream{output, true}, stream{output, false}
	command.WaitDelay = time.Second // For a child that lingers, and holds the pipes open.
	endGroup, err := startGroup(command)
	if err != nil {
		return fmt.Errorf("the program cannot be started: %w", err)
	}
	err = command.Wait()
	endGroup()
	switch {
	case err == nil, errors.Is(err, exec.ErrWaitDelay):
		return nil
	case errors.Is(ctx.Err(), context.DeadlineExceeded):
		return fmt.Errorf("%w after %v, and was ended; --timeout gives it longer", errTimedOut, timeout)
	}
	return err
}

// A capture keeps a bounded part of what a program writes.
type capture struct {
	lock   sync.Mutex
	stdout []byte // its start, which may be a picture
	tail   []byte // the end of both streams
}

type stream struct {
	*capture
	isStdout bool
}

func (s stream) Write(data []byte) (int, error) {
	const largestPicture, tailSize = 256 << 20, 2000
	s.lock.Lock()
	defer s.lock.Unlock()
	if s.isStdout && len(s.stdout) < largestPicture {
		s.stdout = append(s.stdout, data...)
	}
	if !s.isStdout || !beginsAsPicture(s.stdout) {
		s.tail = append(s.tail, data...)
		s.tail = s.tail[max(len(s.tail)-tailSize, 0):]
	}
	return len(data), nil
}

// beginsAsPicture keeps pixels out of the program's last words.
func beginsAsPicture(data []byte) bool {
	head := string(data[:min(len(data), 16)])
	return strings.Contains(head, "\x00") || len(head) > 2 && head[0] == 'P' && unicode.IsDigit(rune(head[1]))
}

// lastLines returns the end of the output, without the characters that would steer a terminal.
func (c *capture) lastLines() string {
	const most = 8
	printable := strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' && r != '\t' {
			return -1
		}
		return r
	}, string(c.tail))
	lines := strings.Split(strings.TrimSpace(printable), "\n")
	return strings.Join(lines[max(len(lines)-most, 0):], "\n")
}
