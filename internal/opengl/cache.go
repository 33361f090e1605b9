package opengl

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// CacheVariable is the environment variable that names the folder for compiled programs. If it is empty or "off", none are kept.
const CacheVariable = "GLVIEW_SHADER_CACHE"

// A programCache keeps program binaries on disk. Whatever goes wrong with it costs only a compile, so it reports no error.
// A file is a checksum of the rest, the driver's number for the format, and the binary.
type programCache struct {
	dir       string
	mostBytes int64
}

const cacheSuffix = ".glview-program"

type programBinary struct {
	format uint32
	data   []byte
}

func cacheFromEnvironment() (cache programCache, on bool) {
	dir := os.Getenv(CacheVariable)
	return programCache{dir: dir, mostBytes: 64 << 20}, dir != "" && dir != "off"
}

// cacheKey names the file for all that a binary depends on.
func cacheKey(parts ...string) string {
	return fmt.Sprintf("%x%s", sha256.Sum256([]byte(strings.Join(parts, "\x00"))), cacheSuffix)
}

// load checks the sum, since a driver may crash on a damaged binary.
func (c programCache) load(key string) (b programBinary, ok bool) {
	path := filepath.Join(c.dir, key)
	content, err := os.ReadFile(path)
	if err != nil || len(content) <= sha256.Size+4 {
		return b, false
	}
	rest := content[sha256.Size:]
	if sum := sha256.Sum256(rest); !bytes.HasPrefix(content, sum[:]) {
		return b, false
	}
	_ = os.Chtimes(path, time.Time{}, time.Now()) // For trim.
	return programBinary{binary.LittleEndian.Uint32(rest), rest[4:]}, true
}

// store writes under another name first, so that no other process reads half a file.
func (c programCache) store(key string, b programBinary) {
	if os.MkdirAll(c.dir, 0o700) != nil {
		return
	}
	file, err := os.CreateTemp(c.dir, "new-*"+cacheSuffix)
	if err != nil {
		return
	}
	rest := append(binary.LittleEndian.AppendUint32(nil, b.format), b.data...)
	sum := sha256.Sum256(rest)
	_, err = file.Write(append(sum[:], rest...))
	if errors.Join(err, file.Close()) != nil || os.Rename(file.Name(), filepath.Join(c.dir, key)) != nil {
		_ = os.Remove(file.Name())
	}
	c.trim()
}

// trim removes the programs that were used longest ago, until the rest fit. It leaves any other file alone.
func (c programCache) trim() {
	entries, _ := os.ReadDir(c.dir)
	var files []fs.FileInfo
	for _, entry := range entries {
		if info, err := entry.Info(); err == nil && strings.HasSuffix(entry.Name(), cacheSuffix) {
			files = append(files, info)
		}
	}
	slices.SortFunc(files, func(a, b fs.FileInfo) int { return b.ModTime().Compare(a.ModTime()) })
	total := int64(0)
	for _, file := range files {
		total += file.Size()
		if total > c.mostBytes {
			_ = os.Remove(filepath.Join(c.dir, file.Name()))
		}
	}
}
