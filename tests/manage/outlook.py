"""A message in Outlook's format: a compound file whose streams all lie in its mini stream."""

import struct

END, FREE = 0xFFFFFFFE, 0xFFFFFFFF


def outlook_message(subject, name, attachment):
    text = {"001A": "IPM.Note", "0037": subject}
    listed = b"".join(struct.pack("<HHIQ", 0x1F, int(tag, 16), 0, 0) for tag in text)
    attached = struct.pack("<HHIQHHIQHHIQ", 3, 0x3705, 0, 1, 0x1F, 0x3707, 0, 0, 0x102, 0x3701, 0, 0)
    top = [(f"__substg1.0_{tag}001F", value.encode("utf-16-le")) for tag, value in text.items()]
    top += [
        ("__properties_version1.0", struct.pack("<8x4I8x", 0, 1, 0, 1) + listed),
        ("__attach_version1.0_#00000000", None),
    ]
    inner = [("__properties_version1.0", bytes(8) + attached), ("__substg1.0_3707001F", name.encode("utf-16-le"))]
    inner.append(("__substg1.0_37010102", attachment))
    entries, mini, chain = [], b"", []
    for number, (title, data) in enumerate([*top, *inner], 1):
        following = FREE if number in (len(top), len(top) + len(inner)) else number + 1
        if data is None:
            entries.append(_entry(title, 1, following, number + 1, 0, 0))
            continue
        entries.append(_entry(title, 2, following, FREE, len(chain), len(data)))
        chain += [*range(len(chain) + 1, len(chain) + -(-len(data) // 64)), END]
        mini += _padded(data, 64)
    directory = _padded(_entry("Root Entry", 5, FREE, 1, 4, len(mini)) + b"".join(entries), 512)
    table = [0xFFFFFFFD, END, 3, END, *range(5, 4 + -(-len(mini) // 512)), END]
    header = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + struct.pack(
        "<16x5H6x10I", 0x3E, 3, 0xFFFE, 9, 6, 0, 1, 2, 0, 4096, 1, 1, END, 0, 0
    )
    tables = (struct.pack(f"<{len(each)}I", *each).ljust(512, b"\xff") for each in (table, chain))
    return header.ljust(512, b"\xff") + b"".join(tables) + directory + _padded(mini, 512)


def _entry(name, kind, following, child, start, size):
    encoded = f"{name}\0".encode("utf-16-le")
    return struct.pack("<64sHBB3I36xIQ", encoded, len(encoded), kind, 1, FREE, following, child, start, size)


def _padded(data, size):
    return data + bytes(-len(data) % size)
