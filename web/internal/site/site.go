// Package site builds the static site from the repository.
package site

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	esbuild "github.com/evanw/esbuild/pkg/api"
)

// Options says what to build.
type Options struct {
	// Root is the repository.
	Root string
	// SIMD builds the engine with its vector kernels.
	SIMD bool
}

// Files is a site, by path.
type Files map[string][]byte

// Build makes the site in memory.
func Build(o Options) (Files, error) {
	ui, err := buildProgram(o.Root, "ui", nil)
	if err != nil {
		return nil, err
	}
	engine, err := buildProgram(o.Root, "engine", engineEnvironment(o.SIMD))
	if err != nil {
		return nil, err
	}
	boot, bootErr := bundle(o.Root, "static/js/page/boot.js", ui.support)
	worker, workerErr := bundle(o.Root, "static/js/worker.js", engine.support)
	style, styleErr := joinFiles(o.Root, "static/css/*.css")
	page, pageErr := joinFiles(o.Root, "index.html")
	icon, iconErr := joinFiles(o.Root, "static/icons/icon.svg")
	return Files{
		"index.html": page, "style.css": style, "icons/icon.svg": icon,
		"boot.js": boot, "worker.js": worker, "ui.wasm.gz": ui.gzipped, "engine.wasm.gz": engine.gzipped,
	}, errors.Join(bootErr, workerErr, styleErr, pageErr, iconErr)
}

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

// bundle joins a script with its imports, after a preamble, as one classic
// script: modules load neither from file:// nor in a sandboxed frame.
func bundle(root, entry string, preamble []byte) ([]byte, error) {
	result := esbuild.Build(esbuild.BuildOptions{
		AbsWorkingDir: root, EntryPoints: []string{entry}, Bundle: true, Format: esbuild.FormatIIFE, Charset: esbuild.CharsetUTF8,
	})
	if len(result.Errors) > 0 {
		return nil, fmt.Errorf("bundling %s: %s", entry, esbuild.FormatMessages(result.Errors, esbuild.FormatMessagesOptions{})[0])
	}
	return bytes.Join([][]byte{preamble, result.OutputFiles[0].Contents}, []byte("\n")), nil
}

// joinFiles joins the files that match a pattern, in the order of their names.
func joinFiles(root, pattern string) ([]byte, error) {
	paths, err := filepath.Glob(filepath.Join(root, pattern))
	if len(paths) == 0 {
		return nil, errors.Join(fmt.Errorf("no file matches %s", pattern), err)
	}
	var joined []byte
	for _, path := range paths {
		content, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		joined = append(joined, content...)
	}
	return joined, nil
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
