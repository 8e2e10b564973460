package server

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
)

// Export writes a site to a folder, overwriting nothing but an earlier
// export. It deletes nothing, so pages still open on that one keep working.
func Export(site fs.FS, folder string) error {
	files, err := read(site)
	if err != nil {
		return err
	}
	if err := checkTarget(folder, files); err != nil {
		return err
	}
	// The folder may be live: the files that point to the others go last.
	last := []string{"/index.html", "/service-worker.js"}
	names := slices.SortedFunc(maps.Keys(files), func(a, b string) int { return slices.Index(last, a) - slices.Index(last, b) })
	for _, name := range names {
		path := filepath.Join(folder, filepath.FromSlash(name))
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(path, files[name].plain, 0o644); err != nil {
			return err
		}
	}
	return nil
}

func checkTarget(folder string, files handler) error {
	if folder == "" {
		return errors.New("name the folder to export to")
	}
	if page, _ := os.ReadFile(filepath.Join(folder, "index.html")); bytes.Contains(page, []byte(`name="kmplab-release"`)) {
		return nil
	}
	for _, name := range slices.Sorted(maps.Keys(files)) {
		path := filepath.Join(folder, filepath.FromSlash(name))
		if present, err := os.ReadFile(path); err == nil && !bytes.Equal(present, files[name].plain) {
			return fmt.Errorf("%s is not from KMP Lab and would be overwritten; export to a new folder", path)
		}
	}
	return nil
}
