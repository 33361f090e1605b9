package testenv

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// Data returns a path within the outside test data. It looks in the folder that `make testdata` fills and
// then in ../shared/data, or only in the one that GLVIEW_DATA names.
func Data(t testing.TB, name string) string {
	t.Helper()
	fetched, beside := filepath.Join(Root(t), "testdata", "outside"), filepath.Join(Root(t), "..", "shared", "data")
	folders := []string{fetched, beside}
	if only := os.Getenv("GLVIEW_DATA"); only != "" {
		if !filepath.IsAbs(only) {
			only = filepath.Join(Root(t), only) // Each package's tests run in a folder of their own.
		}
		folders = []string{only}
	}
	for _, folder := range folders {
		if path := filepath.Join(folder, filepath.FromSlash(name)); exists(path) {
			return path
		}
	}
	// What cannot be fetched is required only of those who have the folder that should hold it.
	if top, _, _ := strings.Cut(name, "/"); top == "exports" {
		if last := folders[len(folders)-1]; !exists(last) || wasFetched(last) {
			t.Skipf("%s is in no public repository", name)
		}
	}
	Missing(t, fmt.Sprintf("outside test data is absent (`make testdata` fetches it): no %s in %s", name, strings.Join(folders, " or ")))
	return ""
}

func wasFetched(folder string) bool { return exists(filepath.Join(folder, ".list")) }

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
