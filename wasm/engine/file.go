//go:build js && wasm

package main

import (
	"errors"
	"io"
	"syscall/js"

	"github.com/kmplab/kmplab/kmp/engine"
)

func openFiles(list js.Value) []engine.File {
	if !list.Truthy() {
		return nil
	}
	files := make([]engine.File, list.Length())
	for i := range files {
		file := list.Index(i)
		files[i] = engine.File{Name: file.Get("name").String(), Size: file.Get("size").Int(), Reader: &fileReader{file: file}}
	}
	return files
}

// fileReader streams a File straight into the caller's buffer.
type fileReader struct {
	file   js.Value
	chunks js.Value // while the file is open
	chunk  js.Value
	read   int
	size   int
	ended  bool
}

func (f *fileReader) Read(p []byte) (int, error) {
	for f.read == f.size {
		if f.ended {
			return 0, io.EOF
		}
		if f.chunks.IsUndefined() {
			f.chunks = bridge.Call("openFile", f.file)
		}
		chunk, ok := await(f.chunks.Call("next"))
		switch {
		case !ok:
			return 0, errors.New("the browser could not read it; it may be a folder, or have been moved or changed since it was chosen")
		case chunk.IsNull():
			f.close()
		default:
			f.chunk, f.read, f.size = chunk, 0, chunk.Length()
		}
	}
	n := js.CopyBytesToGo(p, f.chunk.Call("subarray", f.read))
	f.read += n
	return n, nil
}

// close lets the browser drop its buffers, and stop reading ahead.
func (f *fileReader) close() {
	if !f.chunks.IsUndefined() {
		f.chunks.Call("close")
	}
	*f = fileReader{ended: true}
}

func closeFiles(files []engine.File) {
	for _, file := range files {
		file.Reader.(*fileReader).close()
	}
}
