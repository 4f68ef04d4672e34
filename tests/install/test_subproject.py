"""A Meson project with default options fetches ttr from a git URL."""

import json
import re

import support
import user


class Subproject(user.UserTest):
    def test_the_parent_gets_the_library_and_nothing_else(self):
        url = self.snapshot().as_uri()
        output = self.write_first_program()
        (self.directory / "meson.build").write_text(user.blocks("meson")[0])
        (self.directory / "subprojects").mkdir()
        (self.directory / "subprojects" / "ttr.wrap").write_text(re.sub("url = .*", f"url = {url}",
                                                                        user.blocks("ini")[0]))
        self.run_command("meson", "setup", "build", "--force-fallback-for=ttr", "-Ddebug=false")

        def described(part):
            return json.loads(self.run_command("meson", "introspect", "build", part))

        targets = described("--targets")
        self.assertEqual([target["name"] for target in targets if target["type"] != "static library"], ["app"])
        self.assertNotRegex(json.dumps(targets), r"/(cli|verify|proof|io|audit|tables)/\w+\.cpp")
        self.assertEqual(described("--tests"), [])
        self.assertEqual(described("--installed"), {})
        self.run_command("meson", "compile", "-C", "build")
        self.assertEqual(self.run_command(self.directory / "build" / "app"), output)

        # A parent may also ask for the variable, and its later standard must not be lowered.
        (self.directory / "meson.build").write_text("""
project('later', 'cpp')
executable('app', 'main.cpp', dependencies: subproject('ttr').get_variable('ttr_dep'))
""")
        self.run_command("meson", "setup", "later", "-Dcpp_std=gnu++20")
        commands = json.loads((self.directory / "later" / "compile_commands.json").read_text())
        [command] = [entry["command"] for entry in commands if entry["file"] == "../main.cpp"]
        self.assertEqual(re.findall(r"-std=(\S+)", command), ["gnu++20"])
        self.assertIn("subprojects/ttr/src", command)


if __name__ == "__main__":
    support.main("git", "meson")
