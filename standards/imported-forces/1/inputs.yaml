global_id: {input: text, means: IFC GlobalId}
import_doubt: {input: text, means: why the member must not pass as imported}
import_remark: {input: text, means: what the import assumed}
uncombined_cases: {input: text, means: load cases that are in no combination with results}
not_imported: {input: text, means: parts of the model that are not in the project}
