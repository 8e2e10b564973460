package browsertest

import (
	"archive/zip"
	"bufio"
	"bytes"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/kmplab/kmplab/web/internal/browser"
	"github.com/kmplab/kmplab/web/internal/site"
)

// installClone copies the repository without its history or anything built.
func installClone(t *testing.T) string {
	t.Helper()
	files, root := site.Files{}, os.DirFS(browser.Root)
	err := fs.WalkDir(root, ".", func(name string, entry fs.DirEntry, err error) error {
		built := slices.Contains([]string{".git", ".tools", "dist", ".ci/node_modules"}, name) ||
			strings.HasPrefix(name, "web/kmplab/site/") && entry.Name() != ".gitkeep"
		switch {
		case err == nil && built && entry.IsDir():
			return fs.SkipDir
		case err == nil && !built && entry.Type().IsRegular():
			files[name], err = fs.ReadFile(root, name)
		}
		return err
	})
	clone := filepath.Join(t.TempDir(), "my clone")
	if err == nil {
		err = files.Write(clone)
	}
	if err != nil {
		t.Fatal(err)
	}
	return clone
}

func installRun(t *testing.T, folder, name string, args ...string) string {
	t.Helper()
	command := exec.Command(name, args...)
	command.Dir = folder
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s %v: %v\n%s", name, args, err, output)
	}
	return string(output)
}

func TestInstallAndDistFromAFreshClone(t *testing.T) {
	clone, prefix, elsewhere := installClone(t), filepath.Join(t.TempDir(), "my apps"), t.TempDir()
	installRun(t, clone, "make", "install", "dist", "PREFIX="+prefix, "VERSION=1.2.3", "PLATFORMS=linux/amd64 darwin/arm64 windows/amd64")
	t.Run("dist", func(t *testing.T) { installCheckRelease(t, filepath.Join(clone, "dist", "release")) })
	if err := os.RemoveAll(clone); err != nil {
		t.Fatal(err)
	}
	kmplab := filepath.Join(prefix, "bin", "kmplab")
	if got := installRun(t, elsewhere, kmplab, "-version"); got != "kmplab 1.2.3\n" {
		t.Errorf("-version printed %q", got)
	}

	p := browser.NewPage(t)
	server := exec.CommandContext(t.Context(), kmplab, "-addr", "127.0.0.1:0")
	server.Dir = elsewhere
	output, err := server.StdoutPipe()
	p.Check(err)
	p.Check(server.Start())
	t.Cleanup(func() { _ = server.Wait() })
	greeting, err := bufio.NewReader(output).ReadString('\n')
	p.Check(err)
	p.Load(regexp.MustCompile(`http://\S+`).FindString(greeting))
	hostedEngineWorks(p)
	p.WaitText("#offline-status", "Ready offline") // which takes every file

	installRun(t, elsewhere, kmplab, "-export", "public/lab")
	for name, want := range browser.SiteFiles(t) {
		if got, err := os.ReadFile(filepath.Join(elsewhere, "public", "lab", name)); err != nil || !bytes.Equal(got, want) {
			t.Errorf("the exported %s is not the built one (%v)", name, err)
		}
	}
}

func installCheckRelease(t *testing.T, release string) {
	for _, c := range []struct{ archive, file, start string }{
		{"site", "index.html", "<!doctype html>"}, {"linux-amd64", "kmplab", "\x7fELF"},
		{"darwin-arm64", "kmplab", "\xcf\xfa\xed\xfe"}, {"windows-amd64", "kmplab.exe", "MZ"},
	} {
		archive, err := zip.OpenReader(filepath.Join(release, "kmplab-1.2.3-"+c.archive+".zip"))
		if err != nil {
			t.Fatal(err)
		}
		content, _ := fs.ReadFile(archive, c.file)
		notices, _ := fs.ReadFile(archive, "notices.txt")
		if info, err := fs.Stat(archive, c.file); err != nil || !bytes.HasPrefix(content, []byte(c.start)) || c.file == "kmplab" && info.Mode()&0o100 == 0 {
			t.Errorf("%s holds no working %s", c.archive, c.file)
		}
		for _, want := range []string{"The Go Authors", "go-app/v9 v9.8.0", "Maxence Charriere", "github.com/google/uuid"} {
			if !bytes.Contains(notices, []byte(want)) {
				t.Errorf("the notices in %s lack %q", c.archive, want)
			}
		}
		_ = archive.Close()
	}
	if single, _ := os.ReadFile(filepath.Join(release, "kmplab.html")); !bytes.Contains(single, []byte("The Go Authors")) {
		t.Error("the single file, or its notices, are missing")
	}
}
