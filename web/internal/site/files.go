package site

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Files is the content of a folder, by path.
type Files map[string][]byte

// Write puts the files in a folder.
func (f Files) Write(folder string) error {
	for name, content := range f {
		path := filepath.Join(folder, filepath.FromSlash(name))
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, content, 0o644)); err != nil {
			return err
		}
	}
	return nil
}

func (f Files) names() []string { return slices.Sorted(maps.Keys(f)) }

// addHashed adds a file under a name that changes with its content, so that no
// cache can pair it with another release, and gives that name.
func (f Files) addHashed(name string, content []byte) string {
	stem, extension, _ := strings.Cut(name, ".")
	name = stem + "-" + digest(content)[:10] + "." + extension
	f[name] = content
	return name
}

func digest(content []byte) string { return fmt.Sprintf("%x", sha256.Sum256(content)) }

// readFiles reads the files that match the patterns, each of which must match some.
func readFiles(folder string, patterns ...string) (Files, error) {
	files, source := Files{}, os.DirFS(folder)
	for _, pattern := range patterns {
		names, err := fs.Glob(source, pattern)
		if len(names) == 0 {
			return nil, errors.Join(fmt.Errorf("no file in %s matches %s", folder, pattern), err)
		}
		for _, name := range names {
			if files[name], err = fs.ReadFile(source, name); err != nil {
				return nil, err
			}
		}
	}
	return files, nil
}

// joinFiles joins the files that match a pattern, in the order of their names.
func joinFiles(folder, pattern string) ([]byte, error) {
	files, err := readFiles(folder, pattern)
	var joined []byte
	for _, name := range files.names() {
		joined = append(joined, files[name]...)
	}
	return joined, err
}

// FindRoot finds the repository from the working directory.
func FindRoot() (string, error) {
	folder, err := os.Getwd()
	for err == nil {
		if _, missing := os.Stat(filepath.Join(folder, "go.mod")); missing == nil {
			return folder, nil
		}
		if folder == filepath.Dir(folder) {
			return "", errors.New("run this inside the KMP Lab repository")
		}
		folder = filepath.Dir(folder)
	}
	return "", err
}
