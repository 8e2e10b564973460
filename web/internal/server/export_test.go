package server

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
)

func release(id string) fstest.MapFS {
	return fstest.MapFS{
		"index.html":         {Data: []byte(`<meta name="kmplab-release" content="` + id + `">`)},
		"boot-" + id + ".js": {Data: []byte(id)}, "icons/a.svg": {Data: []byte("<svg/>")}, ".gitkeep": {},
	}
}

func TestExportUpdatesAnEarlierExport(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "new", "site")
	for _, id := range []string{"one", "two"} {
		if err := Export(release(id), folder); err != nil {
			t.Fatal(err)
		}
	}
	if err := fstest.TestFS(os.DirFS(folder), "boot-one.js", "boot-two.js", "icons/a.svg"); err != nil {
		t.Error(err)
	}
	if page, _ := os.ReadFile(filepath.Join(folder, "index.html")); !strings.Contains(string(page), "two") {
		t.Errorf("index.html reads %q", page)
	}
}

func TestExportSparesOtherPeoplesFiles(t *testing.T) {
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "index.html"), []byte("my course"), 0o644); err != nil {
		t.Fatal(err)
	}
	if err := Export(release("one"), folder); err == nil || !strings.Contains(err.Error(), "index.html") {
		t.Errorf("got %v", err)
	}
	if entries, _ := os.ReadDir(folder); len(entries) != 1 {
		t.Errorf("the folder now holds %v", entries)
	}
	if err := Export(release("one"), ""); err == nil {
		t.Error("an empty name was taken for a folder")
	}
}
