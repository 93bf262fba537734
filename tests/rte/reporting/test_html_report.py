def test_the_report_stands_alone_in_a_browser(cli, goat, browser):
    parsers = [f"--parser={name}=file:{name}.conllu" for name in ("right", "wrong")]
    cli(
        "run",
        "pairs.tsv",
        "--matcher",
        "syntactic",
        *parsers,
        "--gold",
        "right.conllu",
        "--report",
        "out.html",
    )
    page, requested = browser.new_page(viewport={"width": 390, "height": 800}), []
    page.on("request", lambda request: requested.append(request.url))
    page.goto((goat / "out.html").as_uri())
    assert page.locator("figure svg").count() == 1  # stored parses have no speed to plot
    dispute = page.locator("article").first
    dispute.locator("summary").click()
    assert dispute.locator(".arc.missing").first.is_visible()
    assert "acl:relcl(Ann, escaped) should be acl:relcl(goat, escaped)" in dispute.inner_text()
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    assert requested == [page.url]
    page.close()
