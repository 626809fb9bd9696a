// All built-ins of this extension belong to the cluster culling stage, which the library does not model.
