package server

import (
	"compress/gzip"
	"context"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"testing/fstest"
)

var page = strings.Repeat("<p>KMP Lab</p>", 50)

func testHandler(t *testing.T) http.Handler {
	t.Helper()
	h, err := New(fstest.MapFS{
		"index.html": {Data: []byte(page)}, "a.wasm": {Data: []byte("\x00asm")},
		"icons/a.svg": {Data: []byte("<svg/>")}, ".gitkeep": {},
	})
	if err != nil {
		t.Fatal(err)
	}
	return h
}

func request(h http.Handler, method, path string, header ...string) *httptest.ResponseRecorder {
	r := httptest.NewRequest(method, path, nil)
	for i := 0; i < len(header); i += 2 {
		r.Header.Set(header[i], header[i+1])
	}
	w := httptest.NewRecorder()
	h.ServeHTTP(w, r)
	return w
}

func TestRoutes(t *testing.T) {
	h := testHandler(t)
	for _, c := range []struct {
		method, path string
		status       int
		mediaType    string
	}{
		{"GET", "/", 200, "text/html"}, {"HEAD", "/a.wasm", 200, "application/wasm"}, {"GET", "/icons/a.svg", 200, "image/svg+xml"},
		{"GET", "/icons/", 404, "text/plain"}, {"GET", "/.gitkeep", 404, "text/plain"}, {"GET", "/../go.mod", 404, "text/plain"},
		{"POST", "/", 405, "text/plain"},
	} {
		w := request(h, c.method, c.path)
		if got := w.Header().Get("Content-Type"); w.Code != c.status || !strings.HasPrefix(got, c.mediaType) {
			t.Errorf("%s %s: %d %s", c.method, c.path, w.Code, got)
		}
	}
}

func TestCompressionAndETags(t *testing.T) {
	h := testHandler(t)
	packed := request(h, "GET", "/", "Accept-Encoding", "br, gzip;q=0.5")
	reader, err := gzip.NewReader(packed.Body)
	if err != nil {
		t.Fatal(err)
	}
	if body, _ := io.ReadAll(reader); string(body) != page {
		t.Errorf("unpacked to %q", body)
	}
	tag := packed.Header().Get("ETag")
	if w := request(h, "GET", "/", "Accept-Encoding", "gzip", "If-None-Match", tag); w.Code != http.StatusNotModified {
		t.Errorf("a matching ETag gave %d", w.Code)
	}
	if w := request(h, "GET", "/", "Accept-Encoding", "gzip;q=0", "If-None-Match", tag); w.Body.String() != page {
		t.Errorf("with gzip refused: %d %q", w.Code, w.Body)
	}
}

func TestAnEmptySiteIsRefused(t *testing.T) {
	if _, err := New(fstest.MapFS{".gitkeep": {}}); err == nil {
		t.Error("no error")
	}
}

func TestShutdownIsClean(t *testing.T) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	ctx, stop := context.WithCancel(t.Context())
	ended := make(chan error)
	h := testHandler(t)
	go func() { ended <- Serve(ctx, listener, h) }()
	response, err := http.Get("http://" + listener.Addr().String())
	if err != nil {
		t.Fatal(err)
	}
	_ = response.Body.Close()
	stop()
	if err := <-ended; err != nil {
		t.Error(err)
	}
}
