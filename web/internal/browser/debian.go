package browser

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
)

// Install makes sure that Debian packages are there. It installs them, saying
// so, where it may; elsewhere its error gives the command to run.
func Install(packages ...string) error {
	status, err := exec.Command("dpkg-query", append([]string{"-W", "-f=${db:Status-Status}\n"}, packages...)...).Output()
	if err == nil && string(status) == strings.Repeat("installed\n", len(packages)) {
		return nil
	}
	names := strings.Join(packages, " ")
	script := "apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends " + names
	command := exec.Command("sh", "-c", script)
	if os.Geteuid() != 0 {
		command = exec.Command("sudo", "-n", "sh", "-c", script)
	}
	fmt.Fprintln(os.Stderr, "Installing from Debian:", names)
	if output, err := command.CombinedOutput(); err != nil {
		return fmt.Errorf("could not install %s (%w)\n%s\nRun: sudo apt-get install %s", names, err, output, names)
	}
	return nil
}

// PackageFiles installs a Debian package and lists its files that end in suffix.
func PackageFiles(name, suffix string) ([]string, error) {
	if err := Install(name); err != nil {
		return nil, err
	}
	listing, err := exec.Command("dpkg", "-L", name).Output()
	var paths []string
	for path := range strings.SplitSeq(string(listing), "\n") {
		if _, missing := os.Stat(path); missing == nil && strings.HasSuffix(path, suffix) {
			paths = append(paths, path)
		}
	}
	if len(paths) == 0 {
		return nil, errors.Join(fmt.Errorf("%s has no file ending in %s; does dpkg leave out /usr/share/doc here?", name, suffix), err)
	}
	return paths, nil
}

func findChromium() (string, error) {
	if path := os.Getenv("CHROME"); path != "" {
		return exec.LookPath(path)
	}
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	if err := Install("chromium", "fonts-dejavu-core", "fonts-liberation"); err != nil {
		return "", fmt.Errorf("%w\nor set CHROME to the browser's path", err)
	}
	return exec.LookPath("chromium")
}
