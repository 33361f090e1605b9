package movie

import (
	"bytes"
	"fmt"
	"image"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"glview/cmd/glview/internal/atomicfile"
)

const framesPerSecond = 25

// An mp4Writer pipes frames to ffmpeg, which writes a temporary file.
type mp4Writer struct {
	path, scratch string
	ffmpeg        *exec.Cmd
	input         io.WriteCloser
	messages      bytes.Buffer
}

func startFFmpeg(path string, size image.Point) (Writer, error) {
	program, err := exec.LookPath("ffmpeg")
	if err != nil {
		return nil, fmt.Errorf("%s: MP4 needs ffmpeg, which is not installed; a .gif needs nothing", path)
	}
	w := &mp4Writer{path: path}
	if w.scratch, err = os.MkdirTemp("", "glview-movie-"); err != nil {
		return nil, err
	}
	// Most players want yuv420p, which wants sides of even length.
	arguments := fmt.Sprintf("-loglevel error -f rawvideo -pixel_format rgba -video_size %dx%d -framerate %d -i - "+
		"-vf pad=ceil(iw/2)*2:ceil(ih/2)*2 -pix_fmt yuv420p -crf 16 -movflags +faststart", size.X, size.Y, framesPerSecond)
	w.ffmpeg = exec.Command(program, append(strings.Fields(arguments), w.temporary())...)
	w.ffmpeg.Stderr = &w.messages
	if w.input, err = w.ffmpeg.StdinPipe(); err == nil {
		err = w.ffmpeg.Start()
	}
	if err != nil {
		w.Discard()
		return nil, fmt.Errorf("%s: cannot run ffmpeg: %w", path, err)
	}
	return w, nil
}

func (w *mp4Writer) temporary() string { return filepath.Join(w.scratch, "movie.mp4") }

func (*mp4Writer) Interval() time.Duration { return time.Second / framesPerSecond }

func (w *mp4Writer) Add(frame *image.RGBA, shown time.Duration) error {
	for range max(shown/w.Interval(), 1) {
		if _, err := w.input.Write(frame.Pix); err != nil {
			_ = w.ffmpeg.Wait() // Its messages say more than its status.
			return w.failure(err)
		}
	}
	return nil
}

func (w *mp4Writer) failure(err error) error {
	return fmt.Errorf("%s: ffmpeg failed (%w): %s", w.path, err, bytes.TrimSpace(w.messages.Bytes()))
}

func (w *mp4Writer) Finish() error {
	_ = w.input.Close() // Wait has the outcome.
	if err := w.ffmpeg.Wait(); err != nil {
		return w.failure(err)
	}
	content, err := os.ReadFile(w.temporary())
	if err != nil {
		return err
	}
	return atomicfile.WriteBytes(w.path, content)
}

func (w *mp4Writer) Discard() {
	if w.ffmpeg.Process != nil && w.ffmpeg.ProcessState == nil {
		_ = w.ffmpeg.Process.Kill() // It may have ended by itself.
		_ = w.ffmpeg.Wait()
	}
	_ = os.RemoveAll(w.scratch) // At worst it stays among the temporary files.
}
