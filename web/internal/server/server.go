// Package server serves the static site from memory, or writes it out.
package server

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"net/http"
	"path"
	"strconv"
	"strings"
	"time"
)

// mediaTypes is fixed here, since the system's table differs from one machine to the next.
var mediaTypes = map[string]string{
	".html":        "text/html; charset=utf-8",
	".css":         "text/css; charset=utf-8",
	".js":          "text/javascript; charset=utf-8",
	".txt":         "text/plain; charset=utf-8",
	".json":        "application/json",
	".webmanifest": "application/manifest+json",
	".wasm":        "application/wasm",
	".gz":          "application/gzip",
	".svg":         "image/svg+xml",
	".png":         "image/png",
}

type file struct {
	mediaType      string
	hash           string
	plain, gzipped []byte // gzipped is nil where it would not help
}

type handler map[string]file

// New reads a site and returns its handler.
func New(site fs.FS) (http.Handler, error) { return read(site) }

func read(site fs.FS) (handler, error) {
	files := handler{}
	err := fs.WalkDir(site, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || strings.HasPrefix(entry.Name(), ".") {
			return err
		}
		content, err := fs.ReadFile(site, name)
		if err == nil {
			files["/"+name], err = prepare(name, content)
		}
		return err
	})
	if _, built := files["/index.html"]; err == nil && !built {
		err = errors.New("this binary was built without the site; build it with make")
	}
	return files, err
}

func prepare(name string, content []byte) (file, error) {
	hash := sha256.Sum256(content)
	f := file{mediaType: mediaTypes[path.Ext(name)], hash: fmt.Sprintf("%x", hash[:12]), plain: content}
	switch f.mediaType {
	case "application/gzip", "image/png":
		return f, nil
	case "":
		f.mediaType = "application/octet-stream"
	}
	var packed bytes.Buffer
	writer := gzip.NewWriter(&packed)
	_, err := writer.Write(content)
	if err = errors.Join(err, writer.Close()); packed.Len() < len(content) {
		f.gzipped = packed.Bytes()
	}
	return f, err
}

func (files handler) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	header := w.Header()
	header.Set("X-Content-Type-Options", "nosniff")
	if r.Method != http.MethodGet && r.Method != http.MethodHead {
		header.Set("Allow", "GET, HEAD")
		http.Error(w, "only GET and HEAD are served", http.StatusMethodNotAllowed)
		return
	}
	name := r.URL.Path
	if strings.HasSuffix(name, "/") {
		name += "index.html"
	}
	f, found := files[name]
	if !found {
		http.NotFound(w, r)
		return
	}
	body, tag := f.plain, f.hash
	if f.gzipped != nil {
		header.Set("Vary", "Accept-Encoding")
		if acceptsGzip(r) {
			body, tag = f.gzipped, tag+"-gzip"
			header.Set("Content-Encoding", "gzip")
		}
	}
	header.Set("Content-Type", f.mediaType)
	header.Set("ETag", `"`+tag+`"`)
	header.Set("Cache-Control", "no-cache")
	http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(body))
}

func acceptsGzip(r *http.Request) bool {
	for offer := range strings.SplitSeq(r.Header.Get("Accept-Encoding"), ",") {
		coding, weight, weighted := strings.Cut(strings.ReplaceAll(strings.ToLower(offer), " ", ""), ";q=")
		if coding == "gzip" {
			quality, _ := strconv.ParseFloat(weight, 64) // an unreadable weight counts as 0
			return !weighted || quality > 0
		}
	}
	return false
}
