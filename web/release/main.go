// Command release packs what the Makefile has built in a folder into its
// subfolder "release": the site, the single file, and a server for each system.
package main

import (
	"archive/zip"
	"bytes"
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"log"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/kmplab/kmplab/web/internal/site"
)

func main() {
	log.SetFlags(0)
	version := flag.String("version", "unknown", "the version, for file names")
	flag.Parse()
	if err := pack(flag.Arg(0), "kmplab-"+*version); err != nil {
		log.Fatal(err)
	}
}

func pack(dist, name string) error {
	single, singleErr := os.ReadFile(filepath.Join(dist, "kmplab.html"))
	notices, noticesErr := os.ReadFile(filepath.Join(dist, "site", "notices.txt"))
	systems, systemsErr := os.ReadDir(filepath.Join(dist, "servers"))
	if err := errors.Join(singleErr, noticesErr, systemsErr); err != nil {
		return err
	}
	release := site.Files{"kmplab.html": single, "notices.txt": notices}
	folders := map[string]string{"site": filepath.Join(dist, "site")}
	for _, system := range systems {
		folders[system.Name()] = filepath.Join(dist, "servers", system.Name())
	}
	for kind, folder := range folders {
		err := site.Files{"notices.txt": notices}.Write(folder)
		archive, zipErr := zipFolder(folder)
		if err = errors.Join(err, zipErr); err != nil {
			return err
		}
		release[name+"-"+kind+".zip"] = archive
	}
	var sums []byte
	for _, file := range slices.Sorted(maps.Keys(release)) {
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(release[file]), file)
		fmt.Println(filepath.Join(dist, "release", file))
	}
	release["SHA256SUMS"] = sums
	return release.Write(filepath.Join(dist, "release"))
}

func zipFolder(folder string) ([]byte, error) {
	var archive bytes.Buffer
	writer := zip.NewWriter(&archive)
	err := errors.Join(writer.AddFS(os.DirFS(folder)), writer.Close())
	return archive.Bytes(), err
}
