FREE: int
HABITUAL: int
ORPHAN: int
BARRED: int
NO_RULE: int
DELETION: int
MAIN_LINK: int
LAST_RESORT: int
COST_STEPS: int
SOURCE_COLUMNS: tuple[str, ...]
TARGET_COLUMNS: tuple[str, ...]
