package site

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// program is a WebAssembly program with the wasm_exec.js of its own toolchain.
type program struct {
	gzipped, support []byte
}

// engineEnvironment selects the toolchain that has simd/archsimd for
// WebAssembly; its new JSON package would add 280 kB to the download. The
// Makefile's SIMD_ENV must say the same.
func engineEnvironment(simd bool) []string {
	if !simd {
		return nil
	}
	return []string{"GOTOOLCHAIN=go1.27.3", "GOEXPERIMENT=simd,nojsonv2"}
}

func buildProgram(root, name string, environment []string) (program, error) {
	runGo := func(args ...string) (string, error) {
		command := exec.Command("go", args...)
		command.Dir, command.Stderr = root, os.Stderr
		command.Env = append(append(os.Environ(), "GOOS=js", "GOARCH=wasm"), environment...)
		output, err := command.Output()
		if err != nil {
			err = fmt.Errorf("building the %s program: %w", name, err)
		}
		return strings.TrimSpace(string(output)), err
	}
	// Kept between builds, so that Go need not link an unchanged program again.
	path := filepath.Join(root, "dist", "programs", name+".wasm")
	if _, err := runGo("build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", path, "./wasm/"+name); err != nil {
		return program{}, err
	}
	goRoot, err := runGo("env", "GOROOT")
	if err != nil {
		return program{}, err
	}
	support, supportErr := os.ReadFile(filepath.Join(goRoot, "lib", "wasm", "wasm_exec.js"))
	code, codeErr := os.ReadFile(path)
	gzipped, gzipErr := compress(code)
	return program{gzipped, support}, errors.Join(supportErr, codeErr, gzipErr)
}

func compress(data []byte) ([]byte, error) {
	var packed bytes.Buffer
	writer := gzip.NewWriter(&packed)
	_, err := writer.Write(data)
	err = errors.Join(err, writer.Close())
	return packed.Bytes(), err
}
