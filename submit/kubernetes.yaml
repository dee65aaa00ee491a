# Lets qsweep's driver start and remove its executors. Apply it once, in the namespace of your runs:
#   kubectl apply -f submit/kubernetes.yaml
apiVersion: v1
kind: ServiceAccount
metadata:
  name: spark
---
apiVersion: rbac.authorization.k8s.io/v1
kind: Role
metadata:
  name: qsweep-driver
rules:
  - apiGroups: [""]
    resources: [pods, configmaps, services, persistentvolumeclaims]
    verbs: [create, get, list, watch, patch, update, delete, deletecollection]
---
apiVersion: rbac.authorization.k8s.io/v1
kind: RoleBinding
metadata:
  name: qsweep-driver
roleRef:
  apiGroup: rbac.authorization.k8s.io
  kind: Role
  name: qsweep-driver
subjects:
  - kind: ServiceAccount
    name: spark
