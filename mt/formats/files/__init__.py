"""What all formats share: decoding, pipes, size limits, and safe XML and YAML."""
