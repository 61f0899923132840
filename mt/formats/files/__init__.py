"""What all formats share: decoding, pipes, limits, kinds of file, and safe XML and YAML."""
