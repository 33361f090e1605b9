//go:build unix

package main

import (
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"glview/internal/testenv"
)

// script saves a program in the working folder, and returns the command that calls it by a relative path.
func script(t *testing.T, body string) string {
	t.Helper()
	return "sh " + testenv.Save(t, "draw.sh", body) + " {scene} {out} {width}"
}

func TestAProgramsTroubleComesWithItsLastOutput(t *testing.T) {
	t.Chdir(t.TempDir())
	for body, texts := range map[string][]string{
		"seq 100000 >&2; echo 'last \033[2Jwords' >&2; kill -SEGV $$": {"ended with signal: segmentation fault", "| last [2Jwords", "Reproduce: "},
		"echo no such flag; exit 3":                                   {"exit status 3", "| no such flag"},
		"echo done":                                                   {"wrote no picture to {out}", "| done"},
		`echo P2 1 1 1 1 >"$2"`:                                       {"picture is 1×1, and 120×120 was asked for"},
		`echo P2 2 2 1 1 >"$2"`:                                       {"what the program wrote: the PGM picture is cut short"},
		"echo drawing; echo P2 1 1 1 1":                               {"printed something before its picture"},
	} {
		got := expectRun(t, exitTrouble, script(t, body), "--only 01", texts...)
		if strings.Count(got.stdout, "\n") > 15 {
			t.Errorf("too much output:\n%.2000s", got.stdout)
		}
	}
	result := resultsOf(t, expectRun(t, exitTrouble, script(t, "echo oops; exit 1"), "--only 01 --json"))[0]
	if result.Verdict != "" || result.Output != "oops" || result.Error == "" {
		t.Errorf("%+v", result)
	}
}

func TestAProgramThatDrawsNothingIsToldSo(t *testing.T) {
	t.Chdir(t.TempDir())
	testenv.Save(t, "white.pgm", "P2 120 120 1"+strings.Repeat(" 1", 120*120))
	expectRun(t, exitDifferent, script(t, "cat white.pgm"), "--only 01", "The first to fail is 01-triangle: nothing is drawn.")
}

func TestAnEarlierPictureIsNeitherJudgedNorLost(t *testing.T) {
	inLessons(t)
	drawLesson(t, "01-triangle", "test.png", "-w 120 -h 120")
	before, _ := os.Stat("test.png")
	content, _ := os.ReadFile("test.png")
	expectRun(t, exitTrouble, "true {scene}", "--only 01", "wrote no picture to test.png")
	expectRun(t, exitSame, rasterizer("{scene} test.png"), "--only 02")
	after, _ := os.Stat("test.png")
	if now, _ := os.ReadFile("test.png"); string(now) != string(content) || !after.ModTime().Equal(before.ModTime()) {
		t.Error("test.png has changed")
	}
	onlyOnce := script(t, `[ -e called ] || cp test.png "$2"; touch called`)
	expectRun(t, exitTrouble, onlyOnce, "--only 0", "ok    01-triangle", "error 02-orientations: the program wrote no picture")
}

// hangingProgram starts a child that holds a pipe open for as long as it lives. started is closed when it has the pipe.
func hangingProgram(t *testing.T) (command string, started, ended chan bool) {
	t.Helper()
	if err := syscall.Mkfifo("alive", 0o666); err != nil {
		t.Fatal(err)
	}
	started, ended = make(chan bool), make(chan bool)
	go func() {
		if pipe, err := os.Open("alive"); err == nil {
			close(started)
			_, _ = io.Copy(io.Discard, pipe)
			_ = pipe.Close()
			close(ended)
		}
	}()
	return script(t, "echo thinking; sleep 60 >alive & wait"), started, ended
}

func await(t *testing.T, event chan bool, what string) {
	t.Helper()
	select {
	case <-event:
	case <-time.After(20 * time.Second):
		t.Fatal("the program's child has not " + what)
	}
}

func TestATimeOutEndsTheProgramAndItsChildren(t *testing.T) {
	t.Chdir(t.TempDir())
	command, _, ended := hangingProgram(t)
	expectRun(t, exitTrouble, command, "--timeout 1s", "timed out after 1s", "| thinking", "17 scenes not tried", "--timeout 1s glview-failures/01")
	await(t, ended, "ended")
}

func TestCtrlCEndsTheProgramAndItsChildren(t *testing.T) {
	t.Chdir(t.TempDir())
	command, started, ended := hangingProgram(t)
	temporary := t.TempDir()
	glview := process([]string{"TMPDIR=" + temporary}, "check", "--run", command)
	if err := glview.Start(); err != nil {
		t.Fatal(err)
	}
	await(t, started, "started")
	_ = glview.Process.Signal(os.Interrupt)
	await(t, ended, "ended")
	_ = glview.Wait()
	if left, _ := os.ReadDir(temporary); glview.ProcessState.ExitCode() != exitTrouble || len(left) > 0 {
		t.Errorf("%v, and it left %v", glview.ProcessState, left)
	}
}

func TestASavedFailureReproducesItsFault(t *testing.T) {
	t.Chdir(t.TempDir())
	self, _ := os.Executable()
	bin := t.TempDir()
	if err := os.Symlink(self, filepath.Join(bin, "glview")); err != nil {
		t.Fatal(err)
	}
	expectRun(t, exitDifferent, rasterizer(allModes+"-fault wrong-level/zero {scene} {out}"), "--only levels --failures saved --ignore 0,0,2,2")
	again := exec.Command("sh", "saved/12-levels.sh")
	again.Env = append(os.Environ(), "GLVIEW_TEST_AS_MAIN=1", "PATH="+bin+":"+os.Getenv("PATH"))
	output, _ := again.CombinedOutput()
	minimal, _ := os.ReadFile("saved/12-levels.svg")
	if again.ProcessState.ExitCode() != exitDifferent || !strings.Contains(string(output), "wrong-level explains") ||
		!strings.Contains(string(output), "4 ignored") || strings.Count(string(minimal), "<textri") != 1 {
		t.Errorf("%v\n%s\n%s", again.ProcessState, output, minimal)
	}
}
