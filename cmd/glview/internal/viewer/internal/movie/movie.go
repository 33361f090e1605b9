// Package movie writes frames as a GIF, as an MP4 through ffmpeg, or as numbered PNG files.
package movie

import (
	"fmt"
	"image"
	"path/filepath"
	"strings"
	"time"

	"glview/cmd/glview/internal/imagefile"
)

// A Writer takes opaque frames of one size.
type Writer interface {
	// Interval is the time from one frame of a movement to the next; 0 if only stills are wanted.
	Interval() time.Duration
	// Add appends a frame that is shown for some time. It does not keep the image.
	Add(frame *image.RGBA, shown time.Duration) error
	// Finish completes the file. Until then, an earlier file of that name stays as it was.
	Finish() error
	// Discard frees whatever is left, with or without Finish.
	Discard()
}

// Create chooses a writer by a path's extension.
func Create(path string, size image.Point) (Writer, error) {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".gif":
		return &gifWriter{path: path}, nil
	case ".mp4":
		return startFFmpeg(path, size)
	case ".png":
		return &slideWriter{path: path}, nil
	}
	return nil, fmt.Errorf("%s: want a name that ends in .gif, .mp4 or .png", path)
}

// A slideWriter puts -01, -02 … before its path's extension.
type slideWriter struct {
	path  string
	count int
}

func (*slideWriter) Interval() time.Duration { return 0 }
func (*slideWriter) Finish() error           { return nil }
func (*slideWriter) Discard()                {}

func (w *slideWriter) Add(frame *image.RGBA, _ time.Duration) error {
	w.count++
	extension := filepath.Ext(w.path)
	return imagefile.Save(fmt.Sprintf("%s-%02d%s", strings.TrimSuffix(w.path, extension), w.count, extension), frame)
}
