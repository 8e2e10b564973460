// Command kmplab serves KMP Lab, which it holds within itself.
package main

import (
	"context"
	"embed"
	"flag"
	"fmt"
	"io/fs"
	"net"
	"os"
	"os/signal"
	"syscall"

	"github.com/kmplab/kmplab/web/internal/server"
)

// The Makefile copies the built site here.
//
//go:embed all:site
var embedded embed.FS

func main() {
	addr := flag.String("addr", "127.0.0.1:8080", "the host and port to listen on")
	flag.Parse()
	if err := serve(*addr); err != nil {
		fmt.Fprintln(os.Stderr, "kmplab:", err)
		os.Exit(1)
	}
}

func serve(addr string) error {
	site, err := fs.Sub(embedded, "site")
	if err != nil {
		return err
	}
	handler, err := server.New(site)
	if err != nil {
		return err
	}
	listener, err := net.Listen("tcp", addr)
	if err != nil {
		return fmt.Errorf("%w; choose another address with -addr, or with ADDR= for make", err)
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	fmt.Printf("KMP Lab is at http://%s/ (Ctrl+C stops it)\n", listener.Addr())
	return server.Serve(ctx, listener, handler)
}
