package opengl

import (
	"os"
	"path/filepath"
	"testing"
	"time"
)

func TestAFullCacheDropsWhatWasUsedLongestAgo(t *testing.T) {
	cache := programCache{dir: t.TempDir(), mostBytes: 2500}
	notes := filepath.Join(cache.dir, "notes")
	if err := os.WriteFile(notes, make([]byte, 9000), 0o666); err != nil {
		t.Fatal(err)
	}
	for age, name := range []string{"unused", "used"} {
		cache.store(cacheKey(name), programBinary{7, make([]byte, 1000)})
		if err := os.Chtimes(filepath.Join(cache.dir, cacheKey(name)), time.Time{}, time.Unix(int64(1000-age), 0)); err != nil {
			t.Fatal(err)
		}
	}
	cache.load(cacheKey("used"))
	cache.store(cacheKey("new"), programBinary{7, make([]byte, 1000)})
	for name, want := range map[string]bool{"unused": false, "used": true, "new": true} {
		if b, kept := cache.load(cacheKey(name)); kept != want || kept && (b.format != 7 || len(b.data) != 1000) {
			t.Errorf("the %s program is kept: %v, with format %d and %d bytes", name, kept, b.format, len(b.data))
		}
	}
	if _, err := os.Stat(notes); err != nil {
		t.Errorf("someone else's file is gone: %v", err)
	}
}
