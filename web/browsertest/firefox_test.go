package browsertest

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"github.com/kmplab/kmplab/web/internal/browser"
	"github.com/kmplab/kmplab/web/internal/site"
)

// Debian has no driver for Firefox, so the page does the search and posts what it found.
const firefoxPage = `<!doctype html><meta charset="utf-8"><script src="%sembed.js"></script>
<kmp-lab view="search" %s></kmp-lab>
<script>
async function search(lab) {
	await lab.load(">one\nTTGAATTCAA\n>two\nGGGAATTCGAATTC\n");
	const {total} = await lab.search({patterns: ["GAATTC"], strand: "forward"});
	return total + " at " + (await lab.hits(0, 10)).map((hit) => hit.record + ":" + hit.start);
}
search(document.querySelector("kmp-lab")).catch(String).then((body) => fetch("%s", {method: "POST", mode: "no-cors", body}));
</script>`

// All that Firefox would send beyond this machine goes to a host of ours, which has no files.
// Frames from other sites may store nothing.
const firefoxPreferences = `user_pref("network.cookie.cookieBehavior", 1);
user_pref("network.proxy.type", 1);
user_pref("network.proxy.http", "127.0.0.1"); user_pref("network.proxy.http_port", %[1]s);
user_pref("network.proxy.ssl", "127.0.0.1"); user_pref("network.proxy.ssl_port", %[1]s);
user_pref("network.proxy.failover_direct", false); user_pref("network.proxy.allow_bypass", false);
user_pref("network.trr.mode", 5); user_pref("network.dns.disablePrefetch", true);
user_pref("network.captive-portal-service.enabled", false); user_pref("network.connectivity-service.enabled", false);
user_pref("datareporting.policy.dataSubmissionEnabled", false); user_pref("browser.aboutwelcome.enabled", false);
`

func TestFirefoxRunsASearch(t *testing.T) {
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	check(browser.Install("firefox-esr"))
	_, app := hostSite(t)
	course, folder := browser.NewHost(t), t.TempDir()
	reports := make(chan [2]string, 8)
	course.Intercept(func(_ http.ResponseWriter, r *http.Request) bool {
		if r.Method == http.MethodPost {
			found, _ := io.ReadAll(r.Body)
			reports <- [2]string{r.URL.Path, string(found)}
		}
		return r.Method == http.MethodPost
	})
	page := func(name, app, attributes string) []byte {
		return fmt.Appendf(nil, firefoxPage, app, attributes, course.URL+name)
	}
	course.Publish("", site.Files{"plain.html": page("plain", app, ""), "sandbox.html": page("sandbox", app, `sandbox="allow-scripts"`)})

	single, err := os.ReadFile(filepath.Join(browser.SiteFolder, "..", "kmplab.html"))
	check(err)
	proxy, err := url.Parse(browser.NewHost(t).URL)
	check(err)
	check(site.Files{
		"profile/user.js": fmt.Appendf(nil, firefoxPreferences, proxy.Port()),
		"index.html":      single, "embed.js": browser.SiteFiles(t)["embed.js"], "single.html": page("single-file", "", ""),
	}.Write(folder))

	ctx, stop := context.WithTimeout(t.Context(), 3*time.Minute)
	pages := []string{browser.OtherSite(course.URL) + "plain.html", course.URL + "sandbox.html", "file://" + folder + "/single.html"}
	firefox := exec.CommandContext(ctx, "firefox-esr", append([]string{"--headless", "--no-remote", "--profile", folder + "/profile"}, pages...)...)
	firefox.Env = append(os.Environ(), "HOME="+folder)
	// Its children hold the pipe, so Wait returns only when none is left to write in the profile.
	firefox.Stderr, firefox.WaitDelay = io.Discard, 20*time.Second
	check(firefox.Start())
	defer func() {
		stop()
		_ = firefox.Wait()
	}()
	for range pages {
		select {
		case report := <-reports:
			t.Log(report[0], "reported")
			if want := "3 at one:3,two:3,two:9"; report[1] != want {
				t.Errorf("%s found %q, want %q", report[0], report[1], want)
			}
		case <-ctx.Done():
			t.Fatal("not every page reported")
		}
	}
}
